"""The built-in metrics. config/metrics.yaml registers them, just as a user registers one."""
