"""What the window decides, in classes that run without Qt."""
