"""YAML to validated models and templates.

`source` reads YAML safely, `schema` says what a file may hold, and `assemble`, `forms` and `library` turn that
into the frozen types of `expression`, `model` and `template`. Those three import neither YAML nor pydantic, so
a cached template loads without them.
"""
