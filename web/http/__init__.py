"""What every page shares: security, forms, paging, responses and template filters."""
