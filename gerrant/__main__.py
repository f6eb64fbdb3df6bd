from gerrant.cli import main

main()
