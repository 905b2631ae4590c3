"""The `ebpd-tvla` command: arguments in, library call, text out."""
