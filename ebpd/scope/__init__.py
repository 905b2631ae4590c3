"""Structures, canonical abstraction and embedding, and the engines that compute them."""
