"""The methods that turn a measurement into a reflection, each with its own budget."""
