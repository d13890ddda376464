"""The ChildMort window. Nothing here is public interface."""
