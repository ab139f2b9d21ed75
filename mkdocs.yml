site_name: emobench
site_description: Run EEG emotion recognition papers as published and leak-free, side by side
use_directory_urls: false # so that site/index.html opens without a server
theme:
  name: readthedocs
  highlightjs: false # the theme would fetch it from a CDN
  navigation_depth: 2
extra_css: [site.css]
hooks: [docs/config_reference.py, docs/result_reference.py]
exclude_docs: |
  *.py
  __pycache__/
validation:
  omitted_files: warn
  unrecognized_links: warn
  anchors: warn

nav:
  - Home: index.md
  - Tutorial: tutorial.md
  - Glossary: glossary.md
  - How to:
      - Read your own data: own-data.md
      - Read long recordings: long-recordings.md
      - Check a result from elsewhere: checking.md
      - Review a paper: for-reviewers.md
      - Test a script on a placebo: placebo.md
      - Audit a method and make a report: audit-and-report.md
      - Predict ratings as numbers: regression.md
      - Find which channels and bands matter: explain.md
      - Write a paper: writing-a-paper.md
      - Pack and verify a study: bundles.md
      - Follow a benchmark's recipe: recipes.md
      - Adapt to new subjects: adaptation.md
      - Add a paper or a component: adding-a-paper.md
      - Run your own training code: training-code.md
      - Keep a model and predict: keeping-a-model.md
      - Work from Python: python.md
      - Browse runs in MLflow: mlflow.md
      - Run on many cores or a cluster: clusters.md
  - Reference:
      - Configuring a run: config.md
      - Config reference: config-reference.md
      - The file result.json: result-reference.md
      - Datasets: datasets.md
      - FACED: faced.md
      - Protocols, leaks and scores: protocols.md
      - The verdict and its checks: confounds.md
      - Tables and figures: tables-and-figures.md
      - Statistics: statistics.md
      - Features: features.md
      - Selectors: selectors.md
      - Models: models.md
  - Papers:
      - george2019: papers/george2019.md
      - vafaei2023: papers/vafaei2023.md
      - farokhah2023: papers/farokhah2023.md
      - oka2024: papers/oka2024.md
      - byreddy2025: papers/byreddy2025.md
  - About:
      - Upgrading: upgrading.md
      - Results: results.md
      - Performance: performance.md
      - Architecture: architecture.md
