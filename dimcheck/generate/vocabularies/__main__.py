import warnings

from dimcheck.algebra.libraries.vocabulary import FOLDER
from dimcheck.generate.vocabularies import cf, look_alikes, sources
from dimcheck.generate.vocabularies.rows import to_json

GENERATORS = {
    "pint": sources.pint_data,
    "metpy": sources.metpy_data,
    "astropy": sources.astropy_data,
    "astropy-imperial": sources.astropy_imperial_data,
    "unyt": sources.unyt_data,
    "cf": cf.cf_data,
    "scipy": sources.scipy_data,
}

if __name__ == "__main__":
    warnings.simplefilter("ignore")  # walking a library's namespace touches its deprecated names
    for name, generate in GENERATORS.items():
        (FOLDER / f"{name}.json").write_text(to_json(generate()), encoding="utf-8", newline="\n")
    look_alikes.PATH.write_text(look_alikes.text(), encoding="utf-8", newline="\n")
