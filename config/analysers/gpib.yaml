# An analyser on the first GPIB card, at the address that an HP 8753 has from the factory.
# For another link, copy this file to the `analysers` folder in your data folder and change it.
version: 1
resource: GPIB0::16::INSTR
visa_library: "@py" # "@ivi" uses an installed NI, Keysight or R&S VISA instead
