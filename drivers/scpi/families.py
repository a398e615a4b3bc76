"""What differs between SCPI families. `{parameter}` and `{averages}` are filled in."""

import re
from dataclasses import dataclass, replace

from drivers.analyser import Identity


@dataclass(frozen=True)
class Family:
    maker: str  # patterns for the identity
    model: str
    preset: str
    define: tuple[str, ...]
    select: tuple[str, ...]
    bandwidth: str
    arm: tuple[str, ...]
    trigger: str
    free_run: str
    data_query: str
    text_format: tuple[str, ...]
    binary_format: str | None  # 64-bit numbers; None where only text is safe
    parameter_query: str  # its answer must match `parameter_answer`
    parameter_answer: str
    # Makes one trigger take all the averages. Without it each average is triggered by itself.
    group_averages: tuple[str, ...] = ()
    group_trigger: str | None = None
    can_ramp: bool = True  # it must then be told to step, or long cables read low
    has_sweep_time: bool = True
    optional: tuple[str, ...] = ()  # the analyser may refuse these


ENA = Family(
    maker="Agilent|Keysight",
    model=r"E50[67]\d",
    preset="SYST:PRES",
    define=("CALC1:PAR:COUN 1", "CALC1:PAR1:DEF {parameter}"),
    select=("CALC1:PAR1:SEL",),
    bandwidth="SENS1:BAND",
    arm=("TRIG:SOUR BUS", "INIT1:CONT ON"),
    trigger="TRIG:SING",  # *OPC? does not wait for TRIG, *TRG or INIT
    free_run="TRIG:SOUR INT",
    data_query="CALC1:DATA:SDAT?",
    text_format=("FORM:DATA ASC",),
    binary_format="FORM:DATA REAL",
    parameter_query="CALC1:PAR1:DEF?",
    parameter_answer="{parameter}",
)
COPPER_MOUNTAIN = replace(
    ENA,
    maker="CMT|Copper Mountain",
    model="",
    bandwidth="SENS1:BWID",
    data_query="CALC1:SEL:DATA:SDAT?",
    binary_format=None,  # its manual allows binary data over HiSLIP only
    group_averages=("TRIG:AVER ON",),
    can_ramp=False,
    has_sweep_time=False,
)
SIGLENT_SNA = replace(
    ENA,
    maker="Siglent",
    model="SNA",
    # Public code shows it working without the ENA's three other commands, so it may lack them.
    define=("CALC1:PAR1:DEF {parameter}",),
    select=(),
    text_format=(),
    optional=("CALC1:PAR:COUN 1", "CALC1:PAR1:SEL", "FORM:DATA ASC"),
    bandwidth="SENS1:BWID",
    arm=("TRIG:SOUR MAN", "INIT1:CONT 1"),
    data_query="SENS1:DATA:CORR? {parameter}",
    binary_format=None,
    can_ramp=False,
)
PNA = Family(
    maker="Agilent|Keysight",
    model=r"N52\d\d|E83\d\d|E5080",
    preset="SYST:PRES",
    define=("CALC1:PAR:EXT 'm',{parameter}",),
    select=("CALC1:PAR:SEL 'm'",),
    bandwidth="SENS1:BAND",
    arm=("TRIG:SOUR IMM", "SENS1:SWE:MODE HOLD"),
    trigger="SENS1:SWE:MODE SING",
    free_run="SENS1:SWE:MODE CONT",
    data_query="CALC1:DATA? SDATA",
    text_format=("FORM ASC,0",),
    binary_format="FORM REAL,64",
    parameter_query="CALC1:PAR:CAT:EXT?",
    parameter_answer=r"\bm,{parameter}\b",
    group_averages=("SENS1:SWE:GRO:COUN {averages}",),
    group_trigger="SENS1:SWE:MODE GRO",
    optional=("DISP:WIND:TRAC2:FEED 'm'",),
)
ROHDE_SCHWARZ = Family(
    maker="Rohde",
    model="ZN[BL]",
    preset="*RST",
    define=("CALC1:PAR:SDEF 'm','{parameter}'",),
    select=("CALC1:PAR:SEL 'm'",),
    bandwidth="SENS1:BAND",
    arm=("INIT1:CONT OFF",),
    trigger="INIT1:IMM",
    free_run="INIT1:CONT ON",
    data_query="CALC1:DATA? SDATA",
    text_format=("FORM ASC",),
    binary_format="FORM REAL,64",
    parameter_query="CALC1:PAR:CAT?",
    parameter_answer=r"\bm,{parameter}\b",
    group_averages=("SENS1:SWE:COUN {averages}",),
    can_ramp=False,
)

FAMILIES = (ENA, COPPER_MOUNTAIN, SIGLENT_SNA, PNA, ROHDE_SCHWARZ)


def family_of(identity: Identity) -> Family | None:
    for family in FAMILIES:
        is_maker = re.match(family.maker, identity.maker, re.I)
        if is_maker and re.match(family.model, identity.model, re.I):
            return family
    return None
