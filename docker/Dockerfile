# From the repository's root: docker build -f docker/Dockerfile -t emobench .
FROM python:3.11-slim

ENV PIP_NO_CACHE_DIR=1 PIP_DISABLE_PIP_VERSION_CHECK=1 PYTHONUNBUFFERED=1

# The CPU build of torch is several GB smaller. For GPUs, name a CUDA index.
ARG TORCH_INDEX=https://download.pytorch.org/whl/cpu
COPY constraints.txt /src/
RUN pip install --constraint /src/constraints.txt --no-deps --index-url "$TORCH_INDEX" torch

COPY pyproject.toml README.md LICENSE /src/
COPY conf /src/conf
COPY experiments /src/experiments
COPY emobench /src/emobench
RUN pip install --constraint /src/constraints.txt "/src[joblib,postgres]"

# A new volume takes its owner from the folder that it is mounted on.
RUN useradd --create-home --uid 1000 emobench \
    && install -d -o emobench -g emobench /runs /artifacts /study
USER 1000
ENV EMOBENCH_HOME=/runs MLFLOW_DISABLE_TELEMETRY=true
WORKDIR /study
ENTRYPOINT ["emobench"]
