"""Finds and words the mistakes in a designer's layout. A shipped layout's plain run loads none.

`sources` reads the layout's files and `module` what Dmi declares. With them `members` finds the
misspelt names that QML takes for undefined, and `blame` rewords Qt's errors for a designer.
`parts` knows the inputs of the parts that a layout replaces.
`copies` keeps the previewer's sample data out of a run.
"""
