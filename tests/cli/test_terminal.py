from bascarbone.cli.terminal import print_rows


def test_a_line_never_breaks_between_a_word_and_its_punctuation(capsys):
    for length in range(90, 110):
        print_rows([("x" * length + " état « Notifié » : suite",)])
    lines = [line.strip() for line in capsys.readouterr().out.splitlines()]
    assert sum("« Notifié » :" in line for line in lines) == 20
