packages:
  - packages/*
  - examples

overrides:
  # swagger-client, which the tests use, depends on this only to report each install to a server.
  "@scarf/scarf": "-"
