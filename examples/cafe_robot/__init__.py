"""The paper's cafe in a physical simulation, driven by `ebpd.execute`. See docs/robot.md."""
