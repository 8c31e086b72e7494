-- `error` names the file and the module that called it.
import Util.Check

main = print (positive 1) >> print (positive 0)
