from oepcore.cli import main

main()
