FROM python:3.11-slim-bookworm AS build
COPY . /source
RUN python -m venv /opt/kerbline \
    && /opt/kerbline/bin/pip install --no-cache-dir --constraint /source/constraints.txt /source

FROM python:3.11-slim-bookworm
# Pango draws the reports. Noto has the scripts that Inter lacks.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends \
        libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 \
        fonts-inter fonts-dejavu-core fonts-noto-core fonts-noto-cjk \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --create-home kerbline \
    && install --directory --owner kerbline --group kerbline --mode 700 /data
COPY --from=build /opt/kerbline /opt/kerbline
ENV PATH=/opt/kerbline/bin:$PATH KERBLINE_HOME=/data KERBLINE_PRODUCTION=true KERBLINE_BIND=0.0.0.0:8000 PYTHONUNBUFFERED=1
USER kerbline
WORKDIR /data
EXPOSE 8000
CMD ["kerbline", "web"]
