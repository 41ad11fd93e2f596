"""Flow and mass cytometry's FCS files."""

import re
import warnings
from dataclasses import replace
from typing import IO

from metrifold.datasets.files.columns import listed, numbered
from metrifold.datasets.files.matrices import sample_content
from metrifold.datasets.files.model import Content, InputError, ReadOptions
from metrifold.datasets.files.unread import library

_BOOKKEEPING = re.compile(
    r"(?i)(hdr-t|time)|(event|cell)[ _]?(length|#|number|id)|center|offset|width|residual"
)
_LINEAR_ABOVE = 1000


def read_fcs(stream: IO[bytes], options: ReadOptions) -> Content:
    """A point for each event. A channel goes by its marker's name where it has one, and answers to both."""
    flowio = library("flowio", "FCS")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about keywords that instruments spell their own way
            data = flowio.FlowData(stream)
    except flowio.exceptions.MultipleDataSetsError as error:
        raise InputError("It is an FCS file of several data sets. Export one of them by itself.") from error
    events = data.as_array()
    asked = {*options.annotations, *options.ignore, *(options.columns or ())}
    channels = [
        marker
        if marker.strip() and detector not in asked and data.pns_labels.count(marker) == 1
        else detector
        for detector, marker in zip(data.pnn_labels, data.pns_labels, strict=True)
    ]
    notes = [f"It is an FCS file of {len(events)} events, with the channels {listed(channels, 60)}."]
    spare = [
        name
        for name, detector in zip(channels, data.pnn_labels, strict=True)
        if _BOOKKEEPING.fullmatch(detector)
    ]
    if spare and not options.columns:
        notes.append(f"Set aside: {listed(spare)}.")
        options = replace(options, ignore=[*options.ignore, *spare])
    if {"spill", "spillover"} & set(data.text):
        notes.append("Its spillover matrix was not applied.")
    content = sample_content(events, numbered(len(events)), channels, options, notes)
    if options.arcsinh is None and content.values.max() > _LINEAR_ABOVE:
        content.notes.append(
            "Warning: Its intensities are linear, so the brightest decide the picture. Pass --arcsinh 150 for "
            "flow or --arcsinh 5 for mass cytometry, and choose the markers with --columns."
        )
    return content
