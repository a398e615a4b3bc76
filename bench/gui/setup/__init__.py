"""Forms for the connection, the site and the specification."""
