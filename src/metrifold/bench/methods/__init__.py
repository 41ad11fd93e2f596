"""The competing methods, as the studies call them."""
