- id: dimcheck
  name: dimcheck
  description: Find mistakes in physical units and dimensions.
  entry: dimcheck check
  language: python
  types_or: [python, pyi, jupyter]
  # dimcheck runs its own workers, and analyses a module that several files import only once.
  require_serial: true
