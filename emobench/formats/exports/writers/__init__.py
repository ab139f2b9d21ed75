"""The layouts that headsets and their programs document. A new one is a module and a line here.

Each `recognise` returns None for a table that is not its own. `columns` describes the table's
columns if it has no header, and is empty otherwise.
"""

from emobench.formats.exports.writers import brainflow, dsi_streamer, enobio, neurosky, openbci_gui

WRITERS = (
    dsi_streamer.recognise,
    neurosky.recognise,
    openbci_gui.recognise,
    enobio.recognise,
    brainflow.recognise,
)
