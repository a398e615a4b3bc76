PIECES = [
    *(bytes([byte]) for byte in b"\n\r\t ,;:\"'!#%[]{}&*-+.e0\x00\xff"),
    *(b"nan", b"1e999", b"1e308", b"-1e300", b"END", b"[End]", b"# GHz", b"1,234", b"<<: "),
    *(text.encode() for text in ("−", "²", "٣", "\u3000", "\u2028", "\u200b")),
]


def mutate(sample, chance):
    """The sample with a few stretches deleted, repeated, replaced or cut off."""
    data = sample.encode() if isinstance(sample, str) else sample
    for _ in range(chance.randint(1, 3)):
        start = chance.randrange(len(data) + 1)
        stop = start + chance.choice([0, 0, 1, 1, 3, 12, 40, len(data)])
        piece = chance.choice([b"", data[start:stop] * 2, *chance.sample(PIECES, 3)])
        data = data[:start] + piece + data[stop:]
    return data
