"""Forward models: from a panel and a site to the waves that they make."""
