"""Exercise files: schema, loading, drawing variants and putting them into words."""
