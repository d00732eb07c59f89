"""Word lists in, lemma transducers out; word alignment; and weighted n-tape machines.

>>> import ntvit
>>> ntvit.align("gemacht", "machen").ops
'DDKKKKDII'
>>> words = ntvit.build([("swum", "swim"), ("swam", "swim")])
>>> words.lookup("swum")[0].lemma
'swim'

Start from `build` or `Dictionary.open`, `align` or `Aligner`, `report`, or `Machine`.
"""

from ._errors import BadRowsError, BadRowsWarning, DataError, Error, NtvitWarning, SettingsError
from ._frames import to_pandas, to_polars
from ._native import VERSION as __version__
from ._native import (
    Aligner,
    Alignment,
    Dictionary,
    LearnedModel,
    Lemmatizer,
    Machine,
    Report,
    Runner,
    align,
    build,
    learn,
    read,
    report,
)
from ._records import (
    Answer,
    BadRow,
    Coverage,
    Difference,
    Entry,
    Form,
    Gap,
    InflectionClass,
    Paradigm,
    Score,
    SetAlignment,
    Suspect,
    Token,
    Transduction,
    Trellis,
)

__all__ = [
    "Aligner",
    "Alignment",
    "Answer",
    "BadRow",
    "BadRowsError",
    "BadRowsWarning",
    "Coverage",
    "DataError",
    "Dictionary",
    "Difference",
    "Entry",
    "Error",
    "Form",
    "Gap",
    "InflectionClass",
    "LearnedModel",
    "Lemmatizer",
    "Machine",
    "NtvitWarning",
    "Paradigm",
    "Report",
    "Runner",
    "Score",
    "SetAlignment",
    "SettingsError",
    "Suspect",
    "Token",
    "Transduction",
    "Trellis",
    "__version__",
    "align",
    "build",
    "learn",
    "read",
    "report",
    "to_pandas",
    "to_polars",
]
