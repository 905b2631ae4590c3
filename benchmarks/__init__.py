"""This project beside two other planners, on the same problems in one run: python -m benchmarks"""
