# Production limits at three frequencies, for each panel and for the mean of the lot's dB values.
version: 1
name: factory
rule: simple
angles_deg: [32.5]
max_moisture_percent: 8
panel_limits:
  - {frequency_mhz: 100, max_db: -6}
  - {frequency_mhz: 200, max_db: -14}
  - {frequency_mhz: 500, max_db: -16}
mean_limits:
  - {frequency_mhz: 100, max_db: -10}
  - {frequency_mhz: 200, max_db: -15.4}
  - {frequency_mhz: 500, max_db: -17.6}
