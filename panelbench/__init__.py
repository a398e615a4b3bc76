"""The public interface of panelbench."""
