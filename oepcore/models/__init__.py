"""The studies' models, built on `oepcore.methods`. Nothing is read, drawn or printed here."""
