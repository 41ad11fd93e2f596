"""The configuration as frozen types, and the checks that refuse a mistake before any job starts."""
