"""General methods. No study is known here, and nothing is read, drawn or printed."""
