import pytest

from oepcore import InputError
from oepcore.inputs import read_counts, read_stock_recruit, read_table

ROWS = "".join(f"{1990 + i},{100 + 10 * i},{300 + i}\n" for i in range(8))


@pytest.fixture
def read(tmp_path):
    def load(text, **options):
        (tmp_path / "data.csv").write_text(text, encoding="utf-8")
        return read_stock_recruit(tmp_path / "data.csv", **options)

    return load


@pytest.mark.parametrize(
    "header",
    [
        "Brood Year,Escapement,Return",
        "broodYr,Spn,NTotRec",
        "YEAR,SSB (t),age_0_recruits",
        "yr,S,R",
    ],
)
def test_usual_headers_are_found(read, header):
    table = read(f"{header}\n{ROWS}")
    assert list(table.columns.values()) == [header.split(",")[i] for i in (1, 2, 0)]
    assert table.rows.iloc[0].to_dict() == {"stock": 100, "recruits": 300, "year": 1990}


def test_ambiguity_names_the_option(read):
    text = "year,spawners,Run,Return\n" + ROWS.replace("\n", ",5\n")
    with pytest.raises(InputError, match="'Run' or 'Return'. Name it with --recruits"):
        read(text)
    assert read(text, recruits="return").rows["recruits"].iloc[0] == 5


def test_each_row_left_out_has_its_reason(read):
    table = read(f"year,spawners,recruits\n{ROWS}1998,0,5\n1999,5,-989898\n2000,NA,5\n")
    assert {line: why.split(" (")[0] for line, why in table.left_out.items()} == {
        10: "stock zero",
        11: "recruits negative",
        12: "stock missing",
    }
    assert "line 11" in "".join(table.describe())


def test_a_covariates_missing_code_is_not_a_value(read):
    text = "year,spawners,recruits,sst\n" + ROWS.replace("\n", ",-1.5\n") + "1998,5,5,-989898\n"
    assert read(text, covariates=["SST"]).left_out == {10: "sst missing"}


def test_a_lag_pairs_by_year_across_gaps(read):
    table = read(
        "year,spawners,recruits\n" + ROWS.replace("1993,130,303\n", "") + "1998,1,308\n", lag=2
    )
    assert list(table.rows["recruits"] - table.rows["year"]) == [302 - 1990] * 5


def test_several_stocks(read):
    def rivers(scale):
        names = [("Big", scale), ("Small", 1)]
        return "river,year,spawners,recruits\n" + "".join(
            f"{name},{1990 + i},{size * (5 + i)},{size * 20}\n"
            for name, size in names
            for i in range(6)
        )

    assert "They are pooled" in read(rivers(2)).notes[0]
    with pytest.raises(InputError, match='--where "?river=NAME'):
        read(rivers(100))
    assert len(read(rivers(100), where={"River": "big"}).rows) == 6
    with pytest.raises(InputError, match="Did you mean 'Small'"):
        read(rivers(100), where={"river": "Smal"})


def test_repeats_few_rows_and_unfinished_broods_are_not_passed_over(read):
    header = "year,spawners,recruits\n"
    with pytest.raises(InputError, match="1990 comes again on line 10"):
        read(header + ROWS + "1990,1,2\n")
    with pytest.raises(InputError, match="only 2 usable rows"):
        read(header + "1990,1,2\n1991,3,4\n")
    assert "yet to return" in read(header + ROWS + "1998,150,10\n").notes[0]


def test_results_end_a_cell_in_brief_and_keep_the_users_text_as_text(save):
    rows = [f"{1960 + row},{500 + 7 * row},{900 + 11 * row}" for row in range(60)]
    path = save("\n".join(["year,spawners <b>,recruits", *rows]))
    for table in (read_table(path), read_stock_recruit(path), read_counts(path, stock_cv=0.1)):
        page = table._repr_html_()
        assert "spawners &lt;b&gt;" in page and "<b>" not in page
        assert page.count("<tr") < 15 and len(repr(table)) < 100
    assert "<th>Spawners CV</th>" in page


def test_a_long_simulation_keeps_its_count_of_years(save):
    years = list(range(1, 2001))
    lines = [f"{year},{100 + year % 89},{300 + year % 97}\n" for year in years]
    table = read_stock_recruit(save("year,spawners,recruits\n" + "".join(lines)))
    assert list(table.rows["year"]) == years
