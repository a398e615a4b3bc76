import pytest

from tests.bench.files.sweeps.helpers import assert_holds, doubts, read, refusal

HP = (
    'NA, FW_VERSION, FW_DATE\nHP8753ET,07.74,"Jan 2, 2003"\nDATE, TIME,\n"1 May 2020","9:00:00",\n'
    "CHAN,MEAS,FORMAT\n1,S21,POLAR\nCHAN_START_FREQ,CHAN_STOP_FREQ,\n80000000,90000000,\n"
    "POINTS, POWER, IF_BW\n2,0E0,3000\nFREQUENCY,UNITS,UNITS\nHz,U,deg\n"
    "80000000, 1E-1,-9E+1\n90000000, 1E-2, 1.8E+2\n\n"
)
PNA = (
    "!CSV A.01.01\n\nBEGIN CH1_DATA\nFreq(Hz),S11(DB),S11(DEG),S21(DB),S21(DEG)\n"
    "80000000,-1,2,-20,-90\n90000000,-3,4,-40,180\nEND\n"
)
PLAIN = "frequency_hz,real,imag\n80000000,0,-0.1\n90000000,-0.01,0\n"

# Each holds −0.1j at 80 MHz and −0.01 at 90 MHz.
LAYOUTS = {
    "HP 8753": HP,
    "Keysight PNA": PNA,
    "Keysight FieldFox": "! FILETYPE CSV\n! DATA Freq,S21 Real,S21 Imag\n! FREQ UNIT MHz\n"
    "! DATA UNIT U\nBEGIN\n80,0,-0.1\n90,-0.01,0\nEND",
    "R&S DAT": "% Version 1.00\n%\n%freq[Hz],re:Trc1_S11,im:Trc1_S11,re:Trc2_S21,im:Trc2_S21,\n"
    "8.0E+007,1,2,0,-1.0E-001,\n9.0E+007,3,4,-1.0E-002,0,\n",
    "R&S CSV": "freq[Hz];db:Trc1_S21;ang:Trc1_S21;\n8,0E+007;-20,0;-90,0;\n9,0E+007;-40,0;180,0;",
    "R&S FPC": "Name,Sweep,,\nFrequency,0,Hz,\nNumber of Points,2,,\n\n"
    "Frequency [Hz],Magnitude [dB],Phase [°],\n80000000,-20,-450,\n90000000,-40,-540,\n",
    "Anritsu": "MS46122B\n!PARAMETER:,S11,S21\nPNT,FREQ1.GHZ,LOGMAG1,PHASE1.DEG,FREQ2.GHZ,LOGMAG2,"
    "PHASE2.DEG\n1,0.08,-1,2,0.08,-20,-90\n2,0.09,-3,4,0.09,-40,180\n",
    "Anritsu, two traces": "!PARAMETER:\tS21\tS21\nPNT\tFREQ1.MHZ\tLOGMAG1\tFREQ2.MHZ\tPHASE2.DEG\n"
    "1\t80\t-20\t80\t-90\n2\t90\t-40\t90\t180\n",
    "Copper Mountain": "! COPPER MOUNTAIN TECHNOLOGIES, S5048, 1, 2\n! Date: 01.02.2024 10:00:00\n"
    "! Stimulus(Hz),\tS21(Real),\tS21(Imag)\n+8.0E+07,\t0,\t-0.1\n+9.0E+07,\t-0.01,\t0\n",
    "LibreVNA": "Frequency,S11_Real,S11_Imag,S21_Real,S21_Imag\n8e7,1,2,0,-0.1\n9e7,3,4,-0.01,0\n",
    "NanoVNA": "Frequency (Hz),S11 Mag,S21 Mag,S11 Phase,S21 Phase\n"
    "80000000,-1,-20,5,-90\n90000000,-2,-40,6,180\n",
    "plain": PLAIN,
    "titles": "Lot 12, 2024\n1 2\nSite: Chiba\n\n" + PLAIN,
    "notes below": PLAIN + "\nMeasured at 20 °C\nMean,-0.005,-0.05\n",
    "comment amid the rows": PLAIN.replace("\n9", "\n# second half\n9"),
    "columns in another order": "Im,Note,Re,f/MHz\n-0.1,first one,0,80\n0,,-0.01,90\n",
    "quoted names": '"Frequency, MHz","S[2,1], real","S[2,1], imag"\n"80","0","-0,1"\n90,"-0,01",0',
    "names over two lines": '"Frequency\n(MHz)",real,imag\n80,0,-0.1\n90,-0.01,0\n',
    "row of units": "Frequency;Magnitude;Phase\n(kHz);(dB);(deg)\n80000;-20;-90\n90000;-40;180\n",
    "semicolons with points": PLAIN.replace(",", ";"),
    "thousands": "f (Hz);re;im\n80.000.000;0;-0,1\n90 000 000;-0,01;0\n",
    "spaces": "Freq (GHz)   Mag (lin)   Phase (rad)\n0.08  0.1  -1.5707963\n0.09  0.01  3.1415927",
    "Japanese": "周波数（ＭＨｚ）,実部,虚部\n８０,0,－0.1\n90,-0.01,0\n".encode("cp932"),
    "sorted downwards": "frequency_mhz,real,imag\n90,-0.01,0\n80,0,-0.1\n",
    "empty first column": ",frequency_mhz,real,imag\n,80,0,-0.1\n,90,-0.01,0\n",
    "two magnitudes": "Frequency,S21_Magnitude,S21_Magnitude (linear),S21_Phase,S21_Unwrapped "
    "Phase\n8e7,-20,0.1,-90,-90\n9e7,-40,0.01,180,-180\n",
    "merged cells": "f (MHz),S11,,S21,\n,Re,Im,Re,Im\n80,1,2,0,-0.1\n90,3,4,-0.01,0\n",
    "units below a title": "Panel seven, lot A, Chiba\nMHz,dB,deg\n80,-20,-90\n90,-40,180\n",
    "remark like an option line": "# dB\nf (MHz),dB,deg\n80,-20,-90\n90,-40,180\n",
    "other angles and levels": "f_mhz,Angle (deg),Limit (dB),Mag (dB),Temp (°C),Phase (deg)\n"
    "80,30,-14,-20,21,-90\n90,30,-14,-40,22,180\n",
    "receiver beside S21": 'f_mhz,"A,1"(REAL),"A,1"(IMAG),S21(REAL),S21(IMAG)\n'
    "80,1,2,0,-0.1\n90,3,4,-0.01,0\n",
    "scikit-rf": "f_mhz,s_db 11,s_db 21,s_deg 11,s_deg 21\n80,-1,-20,5,-90\n90,-2,-40,6,180\n",
    "three decimals": "f/MHz\tdB\tdeg\n80,000\t-20,000\t-90,000\n90,000\t-40,000\t180,000\n",
    "German": "Frequenz (MHz);Realteil;Imaginärteil\n80;0;-0,1\n90;-0,01;0\n",
    "a channel in time": PNA + "BEGIN CH2_DATA\nTime(s),S21(DB)\n0,-3\n1e-9,-4\nEND\n",
    "words run together": "FreqMHz,MagdB,PhaseDeg\n80,-20,-90\n90,-40,180\n",
    "parameter run in": "fMHz,realS11,imagS11,realS21,imagS21\n80,1,2,0,-0.1\n90,3,4,-0.01,0\n",
    "own words": "f_mhz,Transmission (dB),Transmission (deg)\n80,-20,-90\n90,-40,180\n",
    "only the phase named": "f_mhz,Level (dB),S21 (deg)\n80,-20,-90\n90,-40,180\n",
    "two formats": "f_mhz,S21 dB,S21 deg,S21 re,S21 im\n80,-20,-90,0,-0.1\n90,-40,180,-0.01,0\n",
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_same_s21(layout):
    sweep = read(LAYOUTS[layout])
    assert_holds(sweep, [80e6, 90e6], [-0.1j, -0.01])
    assert (sweep.parameter, sweep.notices) == ("S21", ())


def test_a_nameless_trace_is_the_one_asked_for():
    assert read(PLAIN, "S11").parameter == "S11"


def test_several_traces_that_could_be_meant_are_listed_and_can_be_chosen():
    text = (
        "freq[Hz];re:Trc1_S21;im:Trc1_S21;re:Mem2[Trc1]_S21;im:Mem2[Trc1]_S21\n"
        "8e7;0.1;0.2;0.3;0.4\n"
    )
    assert "Trc1_S21, Mem2_S21" in refusal(text)
    assert read(text, "mem2").values[0] == 0.3 + 0.4j
    assert "S11, S22" in refusal(PNA.replace("S21", "S22"))


def test_each_channel_of_a_file_is_a_trace_of_its_own():
    both = PNA + PNA.replace("S11", "S22").replace("S21", "S12").replace("80000000", "70000000")
    assert read(both).frequency_hz[0] == 80e6
    assert read(both, "S12").frequency_hz[0] == 70e6


def test_a_trace_without_phase_does_not_keep_a_whole_one_from_being_chosen():
    text = "f_mhz,S11 re,S11 im,S21 dB\n80,0.5,-0.25,-20\n"
    assert_holds(read(text, "S11"), [80e6], [0.5 - 0.25j])


def test_a_setting_above_bare_numbers_is_not_their_heading():
    text = "Frequency Unit,Hz\nFormat,Polar\nTrace Data\n80000000,-0.5,0.25\n"
    assert_holds(read(text), [80e6], [-0.5 + 0.25j])


def test_formatted_data_is_read_with_what_was_assumed():
    text = '"# Trace 1"\nFrequency, Formatted Data, Formatted Data\n+8.0E+007, -0.5, +0.25\n'
    assert_holds(read(text), [80e6], [-0.5 + 0.25j])
    assert doubts(read(text)) == {"assumed-format": False}


def test_a_phase_without_a_unit_is_in_radians_only_if_it_wraps_at_pi():
    wrapping = read("f_mhz,dB,phase\n80,0,3.141592654\n90,0,-1.570796327\n")
    assert_holds(wrapping, [80e6, 90e6], [-1, -1j])
    assert doubts(wrapping) == {"assumed-format": False}
    assert doubts(read("f_mhz,dB,phase\n80,0,1\n90,0,2\n")) == {"assumed-format": True}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (HP.replace("FREQUENCY", "TIME").replace("Hz", "pS"), "time-domain"),
        ("Time(s),S21(REAL),S21(IMAG)\n0,0.1,0.2\n1e-9,0.1,0.2\n", "time-domain"),
        (HP.replace("2,0E0", "201,0E0"), "states 201 points, but holds 2"),
        (PNA.removesuffix("END\n"), "line 6: the file is cut off"),
        (PNA.replace(",180\n", "\n"), "line 6: this row should have 5 values, but has 4"),
        (PNA.replace("S21", "Sdd21"), "mixed-mode"),
        (PNA.replace("S21(DEG)", "S21(SWR)"), "S21 has only one column"),
        ("Freq. [Hz];Magnitude [dBm];\n1000000;-20,5;\n", "no phase"),
        ("! Stimulus(Hz), S11(dB), S21(dB)\n8e7, -3, -20\n9e7, -4, -30\n", "no phase"),
        ("Frequency, Formatted Data, Formatted Data\n8e7, -3, 0\n9e7, -4, 0\n", "no phase"),
        ("f_mhz,Z real,Z imag\n80,50,3\n", "'Z real', 'Z imag'"),
        ("f_mhz,eps real,eps imag\n80,5,0.3\n", "'eps real', 'eps imag'"),
        ("f_mhz,dB,deg\n80,-20,0\n90,-21,0\n", "second column is zero"),
        ("f_mhz,real,imag\n80,-20,0\n", "second column is zero"),
        ("f_mhz,S11 re,S11 im,S21\n80,0.5,0.3,-20\n", "S21 has only one column"),
        ("f_mhz,S21 (dB),Temperature (°C)\n80,-20,21\n", "both magnitude and phase"),
        ("f_mhz,Angle (deg),Reflection (dB)\n80,30,-20\n", "no phase"),
        ("!PARAMETER:,S21,S21\nFREQ1.MHZ,PHASE1,TIME2.SEC,LOGMAG2\n80,9,0,-3\n", "magnitude and"),
        ("trace,f_mhz,re,im\nS11,80,0.1,0.2\nS21,80,0.3,0.4\n", "S11 and S21 below each other"),
        ("f_mhz,S21\n80,0.5-0.25i\n", "real and imaginary parts apart"),
        ("1e-9 0.5 -0.25\n2e-9 0.4 0.1\n", "time-domain"),
        ("x,real,imag\n80,0.5,0.3\n", "no frequency column"),
        (PLAIN.replace(".", ","), "semicolons"),
        (PLAIN.replace("-0.01", "NaN"), "line 3: 'NaN' is NaN"),
        (PLAIN.replace("80000000", "#DIV/0!"), "line 2: '#DIV/0!' is not a number"),
        (PLAIN.replace("\n9", "\nlunch break\n9"), "line 3: 'lunch break'"),
        (PLAIN + PLAIN, "table1, table2"),
        ("Dear colleague,\nthe sweep is attached.\n", "no rows of numbers"),
    ],
)
def test_refusals_name_their_cause(text, cause):
    assert cause in refusal(text)
