"""Travel that drains a gauge, such as a battery, with refills on the way."""
