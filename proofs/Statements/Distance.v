(** The lemmas of the section "Distance" of docs/lemmas.md. A word is a row vector. *)
From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Local Open Scope ring_scope.

Section Words.
Variables (F : fieldType) (N : nat).

(** The places where a word is not zero. *)
Definition places (x : 'rV[F]_N) : {set 'I_N} := [set j | x 0 j != 0].

(** The code whose parity checks are the rows of H. The code that G generates is [x <= G]. *)
Definition in_null_space r (H : 'M[F]_(r, N)) (x : 'rV[F]_N) : Prop := H *m x^T = 0.

(** The submatrix on a set of columns, and the independence of these columns. *)
Definition columns r (M : 'M[F]_(r, N)) (S : {set 'I_N}) : 'M[F]_(r, #|S|) := colsub enum_val M.
Definition independent r (M : 'M[F]_(r, N)) (S : {set 'I_N}) : bool := \rank (columns M S) == #|S|.

(** Column j lies in the block [block j]. Blocks may have any sizes; the verifier's are j / B. *)
Variables (B : finType) (block : 'I_N -> B).

Definition nonzero_blocks (x : 'rV[F]_N) : {set B} := block @: places x.
Definition weight (x : 'rV[F]_N) : nat := #|nonzero_blocks x|.

(** The weight of the word cut down to the columns I. *)
Definition weight_on (I : {set 'I_N}) (x : 'rV[F]_N) : nat := #|block @: (places x :&: I)|.

(** The set V has a non-zero word with at most t non-zero blocks in the list. *)
Definition has_light_word (V : pred 'rV[F]_N) (list : seq B) (t : nat) : Prop :=
  exists x, [/\ V x, x != 0 & (count (mem (nonzero_blocks x)) list <= t)%N].

(** The words of V that are zero on the block b. *)
Definition zero_on (b : B) (V : pred 'rV[F]_N) : pred 'rV[F]_N :=
  fun x => V x && (b \notin nonzero_blocks x).

(** For sets of columns I_0, ..., I_(m-1): the blocks T_i, the numbers o_i, and the bound.
    A difference of natural numbers is 0 where it would be negative. *)
Variables (m : nat) (I : 'I_m -> {set 'I_N}).

Definition touched (i : 'I_m) : {set B} := block @: I i.
Definition overlap (i : 'I_m) : nat := #|touched i :&: \bigcup_(j < m | (j < i)%N) touched j|.
Definition information_bound (w : 'I_m -> nat) : nat := (\sum_i (w i + 1 - overlap i))%N.
End Words.

(** * independent-columns *)

Definition weight_by_columns : Prop :=
  forall (F : fieldType) r N (H : 'M[F]_(r, N)) (B : finType) (block : 'I_N -> B) s,
  (s <= #|B|)%N ->
  (forall x, in_null_space H x -> x != 0 -> (s < weight block x)%N) <->
  (forall T : {set B}, #|T| = s -> independent H (block @^-1: T)).

(** The two ways to see that a code is MDS. For the checks, r is N - k. *)
Definition mds_by_checks : Prop :=
  forall (F : fieldType) r N (H : 'M[F]_(r, N)), (r <= N)%N ->
  (forall S : {set 'I_N}, #|S| = r -> independent H S) ->
  forall x, in_null_space H x -> x != 0 -> (r < #|places x|)%N.

Definition mds_by_generator : Prop :=
  forall (F : fieldType) k N (G : 'M[F]_(k, N)),
  (forall S : {set 'I_N}, #|S| = k -> independent G S) ->
  forall x : 'rV_N, (x <= G)%MS -> x != 0 -> (N - k < #|places x|)%N.

(** From entries to blocks of at most b entries, as the method `cauchy` passes. *)
Definition entries_to_blocks : Prop :=
  forall (F : fieldType) N (B : finType) (block : 'I_N -> B) b d (x : 'rV[F]_N),
  (forall c, (#|[set j | block j == c]| <= b)%N) ->
  ((d - 1) * b < #|places x|)%N -> (d <= weight block x)%N.

Definition independent_columns_statement : Prop :=
  [/\ weight_by_columns, mds_by_checks, mds_by_generator & entries_to_blocks].

(** * information-sets *)

Definition information_set (F : fieldType) k N (G : 'M[F]_(k, N)) (I : {set 'I_N}) : Prop :=
  #|I| = k /\ independent G I.

(** The bound holds for any word and any sets of columns. *)
Definition heavy_on_every_set : Prop :=
  forall (F : fieldType) N (B : finType) (block : 'I_N -> B) m (I : 'I_m -> {set 'I_N}) w,
  forall x : 'rV[F]_N, (forall i, (w i < weight_on block (I i) x)%N) ->
  (information_bound block I w <= weight block x)%N.

Definition weight_on_information_set : Prop :=
  forall (F : fieldType) k N (G : 'M[F]_(k, N)) (B : finType) (block : 'I_N -> B) I,
  information_set G I ->
  forall x : 'rV_N, (x <= G)%MS -> x != 0 -> (0 < weight_on block I x <= #|block @: I|)%N.

(** The method: walk the codewords with 1 to w_i non-zero blocks on I_i, and find none lighter
    than d. That is enough if some walk leaves no word out, or if the bound reaches d. *)
Definition walks_are_enough : Prop :=
  forall (F : fieldType) k N (G : 'M[F]_(k, N)) (B : finType) (block : 'I_N -> B),
  forall m (I : 'I_m -> {set 'I_N}) (w : 'I_m -> nat) d,
  (forall i, information_set G (I i)) ->
  (forall i (x : 'rV_N), (x <= G)%MS ->
     (0 < weight_on block (I i) x <= w i)%N -> (d <= weight block x)%N) ->
  (exists i, w i = #|touched block I i|) \/ (d <= information_bound block I w)%N ->
  forall x : 'rV_N, (x <= G)%MS -> x != 0 -> (d <= weight block x)%N.

Definition information_sets_statement : Prop :=
  [/\ heavy_on_every_set, weight_on_information_set & walks_are_enough].

(** * divisible-weights *)

Definition divides_rows (F : fieldType) k N d (G : 'M[F]_(k, N)) : Prop :=
  forall i, (d %| #|places (row i G)|)%N.
Definition divides_codewords (F : fieldType) k N d (G : 'M[F]_(k, N)) : Prop :=
  forall x : 'rV_N, (x <= G)%MS -> (d %| #|places x|)%N.

Definition even_codes : Prop :=
  forall k N (G : 'M['F_2]_(k, N)), divides_rows 2 G -> divides_codewords 2 G.

Definition doubly_even_codes : Prop :=
  forall k N (G : 'M['F_2]_(k, N)), divides_rows 4 G -> G *m G^T = 0 -> divides_codewords 4 G.

Definition ternary_codes : Prop :=
  forall k N (G : 'M['F_3]_(k, N)), G *m G^T = 0 -> divides_codewords 3 G.

(** The lower bound that is then enough for the distance d: `before_rounding` in the verifier.
    At d = 0, the verifier gives 1 - divisor, and the truncated d - 1 gives 1 here. Every weight is
    at least 0, so neither bound is needed. *)
Definition rounding_up : Prop :=
  forall divisor d w : nat,
  (divisor %| w -> (d - 1) %/ divisor * divisor + 1 <= w -> d <= w)%N.

Definition divisible_weights_statement : Prop :=
  [/\ even_codes, doubly_even_codes, ternary_codes & rounding_up].

(** * support-zeros. V may be any set of words, not only a space. *)

Definition branch_on_block : Prop :=
  forall (F : fieldType) N (B : finType) (block : 'I_N -> B) (V : pred 'rV[F]_N) b list t,
  b \in list ->
  has_light_word block V list t <->
  has_light_word block (zero_on block b V) (rem b list) t \/
  (0 < t)%N /\ has_light_word block V (rem b list) (t - 1).

Definition skip_zero_block : Prop :=
  forall (F : fieldType) N (B : finType) (block : 'I_N -> B) (V : pred 'rV[F]_N) b list t,
  b \in list -> zero_on block b V =1 V ->
  has_light_word block V list t <-> has_light_word block (zero_on block b V) (rem b list) t.

(** What a failed search shows: a word of V that is non-zero on each block of T, the support of
    its message, weighs more than |T| + t. *)
Definition no_light_word_outside : Prop :=
  forall (F : fieldType) N (B : finType) (block : 'I_N -> B) (V : pred 'rV[F]_N) (T : {set B}) t,
  ~ has_light_word block V (enum (~: T)) t ->
  forall x, V x -> x != 0 -> T \subset nonzero_blocks block x -> (#|T| + t < weight block x)%N.

Definition support_zeros_statement : Prop :=
  [/\ branch_on_block, skip_zero_block & no_light_word_outside].
