"""The server under load, through real HTTP on loopback: python -m benchmarks.server --help"""
