"""Sphinx settings. Docstrings are in Sage's form, where single backquotes hold mathematics."""

from sage_inv_stanley import __version__ as release  # noqa: F401

project = "sage_inv_stanley"
author = copyright = "the sage_inv_stanley developers"
extensions = ["sphinx.ext.autodoc", "sphinx.ext.mathjax"]
default_role = "math"
highlight_language = "python"
html_theme_options = {"page_width": "1200px", "sidebar_width": "280px"}
add_module_names = False
autodoc_typehints = "none"
autodoc_inherit_docstrings = False
autodoc_default_options = {"members": True, "inherited-members": True}


def skip_what_sage_defines(app, what, name, member, skip, options):
    return skip or name == "Element" or not str(getattr(member, "__module__", "")).startswith(project)


def constructor_signature(app, what, name, member, options, signature, annotation):
    """Sage calls a class through a hook, whose arguments are the ones that users give."""
    import inspect

    if what != "class":
        return None
    hook = vars(member).get("__classcall_private__") or getattr(member, "__classcall__", None)
    if not getattr(hook, "__module__", "").startswith(project):
        return "", None
    parameters = list(inspect.signature(hook).parameters.values())[1:]
    text = ", ".join(str(parameter.replace(annotation=parameter.empty)) for parameter in parameters)
    return f"({text.replace('Rational Field', 'QQ')})", None


def setup(app):
    app.connect("autodoc-skip-member", skip_what_sage_defines)
    app.connect("autodoc-process-signature", constructor_signature)
