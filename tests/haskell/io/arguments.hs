-- A program sees its name and its arguments, even those that look like options.
import System.Environment

main = do
  getProgName >>= putStrLn
  getArgs >>= mapM_ putStrLn
  withArgs ["inner"] getArgs >>= print
  lookupEnv "A_VARIABLE_THAT_IS_NOT_SET" >>= print
