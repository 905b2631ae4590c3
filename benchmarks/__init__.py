"""This project beside Fast Downward, on the same problems in one run: python -m benchmarks"""
