from clpgen.cli import main

main(prog_name="clpgen")
