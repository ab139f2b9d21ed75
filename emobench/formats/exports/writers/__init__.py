"""The layouts that headsets and their programs document. A new one is a module and a line here.

A headset whose files name its electrodes needs only a row in `exports/timing.py`, for its rates.

Each `recognise` returns None for a table that is not its own. `columns` describes the table's
columns if it has no header, and is empty otherwise.
"""

from emobench.formats.exports.writers import (
    brainflow,
    dsi_streamer,
    enobio,
    mentalab,
    muse_osc,
    neurosky,
    openbci_gui,
    opensignals,
    unicorn,
)

WRITERS = (
    opensignals.recognise,
    dsi_streamer.recognise,
    mentalab.recognise,
    muse_osc.recognise,
    neurosky.recognise,
    openbci_gui.recognise,
    enobio.recognise,
    brainflow.recognise,
    unicorn.recognise,
)
