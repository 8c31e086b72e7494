-- Van Laarhoven lenses, traversals and prisms from scratch, driving a turn of a small game.
{-# LANGUAGE FlexibleContexts, FlexibleInstances, FunctionalDependencies, LambdaCase, RankNTypes, TupleSections #-}
{-# LANGUAGE ScopedTypeVariables, InstanceSigs #-}
module Main (main) where

import Control.Applicative (Const (..), ZipList (..))
import Control.Applicative.Backwards (Backwards (..))
import Control.Monad.Reader
import Control.Monad.State
import Data.Char (toUpper)
import Data.Coerce
import Data.Function ((&))
import Data.Functor ((<&>))
import Data.Functor.Contravariant
import Data.Functor.Identity
import Data.List (sort)
import qualified Data.Map as Map
import Data.Monoid
import qualified Data.Set as Set

-- Optics ---------------------------------------------------------------------

class Profunctor p where
  dimap :: (a -> b) -> (c -> d) -> p b c -> p a d

class Profunctor p => Choice p where
  right' :: p a b -> p (Either c a) (Either c b)

instance Profunctor (->) where dimap f g h = g . h . f
instance Choice (->) where right' = fmap

newtype Tagged a b = Tagged { unTagged :: b }

instance Profunctor Tagged where dimap _ g = Tagged . g . unTagged
instance Choice Tagged where right' = Tagged . Right . unTagged

type LensLike f s t a b = (a -> f b) -> s -> f t
type Lens s t a b       = forall f. Functor f => LensLike f s t a b
type Traversal s t a b  = forall f. Applicative f => LensLike f s t a b
type Prism s t a b      = forall p f. (Choice p, Applicative f) => p a (f b) -> p s (f t)
type Iso s t a b        = forall p f. (Profunctor p, Functor f) => p a (f b) -> p s (f t)
type Getter s a         = forall f. (Contravariant f, Functor f) => LensLike f s s a a
type Getting r s a      = LensLike (Const r) s s a a
type ASetter s t a b    = LensLike Identity s t a b
type Lens' s a          = Lens s s a a
type Traversal' s a     = Traversal s s a a

infixl 8 ^., ^.., ^?
infixr 4 %~, .~, +~, ?~
infix  4 %=, .=, +=, -=, <+=
infixr 9 #.

(#.) :: Coercible b c => (b -> c) -> (a -> b) -> a -> c
(#.) _ = coerce
{-# INLINE (#.) #-}

lens :: (s -> a) -> (s -> b -> t) -> Lens s t a b
lens getter setter f s = setter s <$> f (getter s)
{-# INLINE lens #-}

prism :: (b -> t) -> (s -> Either t a) -> Prism s t a b
prism build match = dimap match (either pure (fmap build)) . right'

iso :: (s -> a) -> (b -> t) -> Iso s t a b
iso there back = dimap there (fmap back)

to :: (s -> a) -> Getter s a
to g f = phantom . f . g

review :: (Tagged a (Identity a) -> Tagged s (Identity s)) -> a -> s
review p = coerce . p . coerce

foldMapOf :: Getting r s a -> (a -> r) -> s -> r
foldMapOf l f = getConst #. l (Const #. f)

view :: MonadReader s m => Getting a s a -> m a
view l = asks (foldMapOf l id)

(^.) :: s -> Getting a s a -> a
s ^. l = view l s

(^..) :: s -> Getting (Endo [a]) s a -> [a]
s ^.. l = appEndo (foldMapOf l (Endo #. (:)) s) []

(^?) :: s -> Getting (First a) s a -> Maybe a
s ^? l = getFirst (foldMapOf l (First #. Just) s)

(%~) :: ASetter s t a b -> (a -> b) -> s -> t
(%~) = coerce

(.~) :: ASetter s t a b -> b -> s -> t
l .~ b = l %~ const b

(+~) :: Num a => ASetter s t a a -> a -> s -> t
l +~ n = l %~ (+ n)

(?~) :: ASetter s t a (Maybe b) -> b -> s -> t
l ?~ b = l .~ Just b

use :: MonadState s m => Getting a s a -> m a
use = gets . view

(%=) :: MonadState s m => ASetter s s a b -> (a -> b) -> m ()
l %= f = modify (l %~ f)

(.=) :: MonadState s m => ASetter s s a b -> b -> m ()
l .= b = l %= const b

(+=), (-=) :: (MonadState s m, Num a) => ASetter s s a a -> a -> m ()
l += n = l %= (+ n)
l -= n = l %= subtract n

(<+=) :: (MonadState s m, Num a) => LensLike ((,) a) s s a a -> a -> m a
l <+= n = state (l (\a -> (a + n, a + n)))

zoom :: Monad m => LensLike (Focusing m r) s s a a -> StateT a m r -> StateT s m r
zoom l m = StateT (unfocusing . l (Focusing . runStateT m))

newtype Focusing m r s = Focusing { unfocusing :: m (r, s) }

instance Functor m => Functor (Focusing m r) where
  fmap f = Focusing . fmap (fmap f) . unfocusing

instance (Applicative m, Monoid r) => Applicative (Focusing m r) where
  pure = Focusing . pure . pure
  Focusing f <*> Focusing a = Focusing ((<*>) <$> f <*> a)

filtered :: (a -> Bool) -> Traversal' a a
filtered p f a = if p a then f a else pure a

backwards :: LensLike (Backwards f) s t a b -> LensLike f s t a b
backwards l f = forwards . l (Backwards . f)

partsOf :: forall s a. Traversal' s a -> Lens' s [a]
partsOf l f s = f (s ^.. l) <&> evalState (l refill s)
  where
    refill :: a -> State [a] a
    refill old = state $ \case { [] -> (old, []); x : xs -> (x, xs) }

non :: Eq a => a -> Iso (Maybe a) (Maybe a) a a
non zero = iso (maybe zero id) (\a -> if a == zero then Nothing else Just a)

class Field1 s t a b | s -> a, t -> b, s b -> t, t a -> s where
  _1 :: Lens s t a b

instance Field1 (a, c) (b, c) a b where _1 f (a, c) = (, c) <$> f a
instance Field1 (a, c, d) (b, c, d) a b where _1 f (a, c, d) = (, c, d) <$> f a

class At m k v | m -> k v where
  at :: k -> Lens' m (Maybe v)

instance Ord k => At (Map.Map k v) k v where
  at :: k -> Lens' (Map.Map k v) (Maybe v)
  at k f = Map.alterF f k

instance Ord k => At (Set.Set k) k () where
  at k f s = f (guard (Set.member k s)) <&> maybe (Set.delete k s) (\() -> Set.insert k s)

_Just :: Prism (Maybe a) (Maybe b) a b
_Just = prism Just (maybe (Left Nothing) Right)

-- The game -------------------------------------------------------------------

data Game = Game { _score :: !Int, _hero :: Unit, _monsters :: [Unit], _seen :: Set.Set (Int, Int) } deriving Show
data Unit = Unit { _name :: String, _health :: Int, _spot :: (Int, Int), _bag :: Map.Map String Int, _mood :: Mood }
  deriving Show
data Mood = Calm | Angry Int deriving Show

class HasUnit s where
  unit :: Lens' s Unit
  health :: Lens' s Int
  health = unit . lens _health (\u h -> u { _health = h })
  spot :: Lens' s (Int, Int)
  spot = unit . lens _spot (\u p -> u { _spot = p })

instance HasUnit Unit where unit = id
instance HasUnit Game where unit f g = f (_hero g) <&> \u -> g { _hero = u }

score :: Lens' Game Int
score = lens _score (\g s -> g { _score = s })

monsters :: Lens' Game [Unit]
monsters = lens _monsters (\g ms -> g { _monsters = ms })

seen :: Lens' Game (Set.Set (Int, Int))
seen = lens _seen (\g s -> g { _seen = s })

name :: Lens' Unit String
name f u = (\n -> u { _name = n }) <$> f (_name u)

item :: String -> Lens' Unit Int
item k = lens _bag (\u b -> u { _bag = b }) . at k . non 0

mood :: Lens' Unit Mood
mood = lens _mood (\u m -> u { _mood = m })

_Angry :: Prism Mood Mood Int Int
_Angry = prism Angry (\case { Angry n -> Right n; other -> Left other })

around :: (Int, Int) -> Int -> Traversal' Unit Unit
around (x, y) r = filtered (\u -> let (a, b) = u ^. spot in abs (a - x) + abs (b - y) <= r)

turn :: StateT Game IO ()
turn = do
  spot . _1 += 2
  here <- use spot
  seen . at here .= Just ()
  unit . item "bomb" -= 1
  fallen <- zoom (monsters . traverse . around here 3) $ do
    left <- health <+= (-6)
    mood .= review _Angry (10 - left)
    n <- use name
    lift (putStrLn (n ++ " is down to " ++ show left))
    pure [n | left <= 0]
  monsters %= filter (view (health . to (> 0)))
  rage <- gets (getSum . foldMapOf (monsters . traverse . mood . _Angry) Sum)
  health -= rage
  total <- score <+= 10 * length fallen
  liftIO (print (fallen, rage, total))

main :: IO ()
main = do
  let monster n h p = Unit n h p mempty Calm
      start = Game 0 (monster "hero" 40 (0, 0) & item "bomb" .~ 2 & item "rope" +~ 1)
                   [monster "rat" 4 (1, 1), monster "orc" 11 (3, 1), monster "bat" 7 (6, 0)] mempty
  end <- execStateT (replicateM_ 2 turn) start
  print end
  print (start ^.. monsters . backwards traverse . name, end ^? monsters . traverse . mood . _Angry)
  print (start & partsOf (monsters . traverse . health) %~ sort & (^.. monsters . traverse . health))
  print (("lens", 1 :: Int, ()) & _1 . partsOf (traverse . filtered (> 'e')) %~ map toUpper . reverse & _1 %~ words)
  print (Map.empty & at 'a' . non Map.empty . at True ?~ "deep" & at 'b' . _Just .~ Map.empty)
  print (getZipList ((traverse . _1) ZipList [("ab", 'x'), ("cde", 'y')]))
  print (getPredicate (view health >$< Predicate even) start, getComparison (contramap (^. score) defaultComparison) start end)
