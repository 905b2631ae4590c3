"""All that a guarantee trusts: the test of its conditions, the serial policy and the obligations.

The search for a guarantee, which is not trusted, is in `ebpd.proving`.
"""
