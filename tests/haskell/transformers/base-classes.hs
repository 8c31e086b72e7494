-- The instances of MonadFix, MonadZip and the classes of Data.Functor.Classes, and their helpers.
import Control.Exception
import qualified Control.Monad.Fail as Fail
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.ST
import Control.Monad.Zip
import Data.Complex
import Data.Functor.Classes
import Data.Functor.Const
import Data.Functor.Identity
import Data.Monoid
import Data.Ord
import Text.Read

data Two a = One a | Two a Int deriving Show

instance Show1 Two where
  liftShowsPrec element _ context (One a) = showsUnaryWith element "One" context a
  liftShowsPrec element _ context (Two a n) = showsBinaryWith element showsPrec "Two" context a n

instance Read1 Two where
  liftReadsPrec element _ = readsData (readsUnaryWith element "One" One <> readsBinaryWith element readsPrec "Two" Two)

data Both a b = Both a b deriving Show

instance Read2 Both where
  liftReadPrec2 first _ second _ = readData (readBinaryWith first second "Both" Both)

check :: Show a => a -> IO ()
check x = (evaluate (length (show x)) >> print x) `catch` \(ErrorCall message) -> putStrLn ("error: " ++ message)

ones :: MonadFix m => m [Int]
ones = take 3 <$> mfix (return . (1 :))

ordered :: Ord1 f => [f Int] -> IO ()
ordered xs = putStrLn [if eq1 x y then '=' else head (show (compare1 x y)) | x <- xs, y <- xs]

roundTrip :: (Show1 f, Read1 f, Show a, Read a) => [f a] -> IO ()
roundTrip xs = do
  putStrLn (unwords (listed xs : texts))
  putStrLn $ unwords
    [ show [(showsPrec1 0 (x `asTypeOf` head xs) "", rest) | (x, rest) <- readsPrec1 context (text ++ " ;")]
    | text <- "(( x" : texts, context <- [10, 11] ]
  putStrLn (concat [listed (ys `asTypeOf` xs) | (ys, "") <- liftReadList readsPrec readList (listed xs) ++ parsed])
  where
    texts = [showsPrec1 context x "" | x <- xs, context <- [10, 11]]
    listed ys = liftShowList showsPrec showList ys ""
    parsed = readPrec_to_S (liftReadListPrec readPrec readListPrec) 0 (listed xs)

main :: IO ()
main = do
  liftIO ones >>= print
  check (ones :: Maybe [Int], ones :: Either () [Int], ones :: [[Int]], ones (), runST ones, ones :: Complex [Int])
  check (runIdentity ones, getSum ones, getProduct ones, getDual ones, getDown ones, getFirst ones, getLast ones)
  check (getAlt ones :: [[Int]], getAp ones :: Maybe [Int], Fail.fail "no" :: Maybe ())
  check (take 3 <$> mfix (\xs -> [1 : xs, 2 : map (* 2) xs, [0]]), mfix (const []) :: [()])
  check (mzip [1, 2, 3] "ab", mzipWith (+) (Just 1) (Just 2), mzip (Nothing :: Maybe ()) (undefined :: Maybe ()))
  check (munzip (Sum (1, 'a')), munzip (Identity (1, 'a')), munzip [(1, 'a')], mzip (1 :+ 2) (3 :+ 4))
  check (mzip (Alt [1, 2]) (Alt "abc"), mzip (First (Just 1)) (First (Just 2)), mzip (Down 1) (Down 2))
  check (munzip (error "pair" :: Maybe ((), ())) `seq` ())
  check (munzip (error "pair" :: Identity ((), ())) `seq` ())
  check (liftEq (==) Nothing (error "right" :: Maybe ()))
  ordered [Nothing, Just 1, Just 2]
  ordered [[], [1], [1, 2], [2]]
  ordered [Left 'a', Left 'b', Right 1, Right 2]
  ordered [('a', 2), ('b', 1), ('b', 2)]
  ordered [Down 1, Down 2] >> ordered [Identity 1, Identity 2] >> ordered [Const 'a', Const 'b']
  check (eq2 (1, 'a') (1, 'a'), compare2 (Left 1) (Right 'a'), showsPrec2 11 (Const 1 :: Const Int ()) "")
  roundTrip [Nothing, Just (-1)]
  roundTrip ["a\n", ""]
  roundTrip [Left "a", Right [1]]
  roundTrip [(-1, "a")]
  roundTrip [Down 1] >> roundTrip [Identity "a"] >> roundTrip [Const 1 :: Const Int ()]
  roundTrip [One 1, Two (-2) 3]
  check (readsPrec2 0 "(Both 1 'a') b" :: [(Both Int Char, String)])
  check (liftReadList2 readsPrec readList readsPrec readList "[Both 1 2]" :: [([Both Int Int], String)])
  check (showsUnary "A" 11 3 "", showsUnary1 "A" 11 [3] "", showsBinary1 "A" 10 [3] (Just 1) "")
  check (readsData (readsBinary1 "A" (,)) 0 "A [3] (Just 1)" :: [(([Int], Maybe Int), String)])
