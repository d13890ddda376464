"""Turns users' files into input tables. It is given the methods' declarations and knows none of their arithmetic."""
