"""Links within the process. They carry the same bytes as TCP does, through a `Pipe` in memory."""
