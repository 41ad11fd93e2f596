"""Sphinx's settings for `make docs`."""

from pygments.lexers import PythonLexer
from sphinx.highlighting import lexers

from metrifold import __version__

project = "Metrifold"
release = __version__
html_title = "Metrifold"
html_theme = "furo"
html_show_copyright = False
html_copy_source = False

extensions = ["myst_parser", "sphinx.ext.autodoc", "sphinx.ext.napoleon"]
myst_heading_anchors = 3
default_role = "literal"  # docstrings put code between single backticks, as Markdown does
autodoc_member_order = "bysource"
autodoc_typehints = "description"
autodoc_typehints_description_target = "documented_params"
napoleon_custom_sections = [("Attributes", "params_style")]
strip_signature_backslash = True  # or a fitted attribute loses its final underscore
smartquotes_action = "D"  # dashes alone, since quoted words are values to type
lexers["snakemake"] = PythonLexer()
