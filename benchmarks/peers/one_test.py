"""A whole process that tests len by supp in a CSV file: python3 one_test.py FILE"""
import csv
import sys

from scipy.stats import mannwhitneyu

samples = {}
with open(sys.argv[1], newline="", encoding="utf-8") as file:
    for row in csv.DictReader(file):
        samples.setdefault(row["supp"], []).append(float(row["len"]))
print(mannwhitneyu(*samples.values()).pvalue)
