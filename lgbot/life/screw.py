"""`life` for a ball screw is all of `screw`: life means little if it whirls or buckles."""

from dataclasses import replace

from lgbot.commands import screw

COMMAND = replace(screw.COMMAND, examples=("life STK2505 load=2kN rpm=1500 fw=1.2",), form=False)
